<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.buttonwood</groupId>
    <artifactId>buttonwood-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>buttonwood-sdk-binary</artifactId>
  <name>Buttonwood binary</name>
  <description>The binary protocols.</description>

  <properties>
    <module.name>io.buttonwood.binary</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.buttonwood</groupId>
      <artifactId>buttonwood-sdk-session</artifactId>
    </dependency>
    <dependency>
      <groupId>io.buttonwood</groupId>
      <artifactId>buttonwood-test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
