<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.buttonwood</groupId>
    <artifactId>buttonwood-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>buttonwood-sdk-api</artifactId>
  <name>Buttonwood API</name>
  <description>Requests, events, instruments and prices.</description>

  <properties>
    <module.name>io.buttonwood.api</module.name>
  </properties>
</project>
