<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.buttonwood</groupId>
    <artifactId>buttonwood-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>buttonwood-test-fixtures</artifactId>
  <name>Buttonwood test fixtures</name>
  <description>A mock exchange with its JUnit 5 extension, a simulator, and a clock and network for tests to drive.</description>

  <properties>
    <module.name>io.buttonwood.testing</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.buttonwood</groupId>
      <artifactId>buttonwood-sdk-session</artifactId>
    </dependency>
    <!-- Only the extension needs it, and whoever uses that has JUnit already. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
