<?xml version="1.0" encoding="UTF-8"?>
<!-- A stock Spring Boot application for check-spring-boot, which names the version of Boot and its web starter. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>BOOT_VERSION</version>
    <relativePath/>
  </parent>

  <groupId>com.example</groupId>
  <artifactId>host</artifactId>
  <version>1</version>

  <properties>
    <buttonwood.version>0.1.0-SNAPSHOT</buttonwood.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-${web}</artifactId>
    </dependency>
    <!-- It brings Micrometer, and so another HdrHistogram. -->
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-actuator</artifactId>
    </dependency>
    <dependency>
      <groupId>io.buttonwood</groupId>
      <artifactId>buttonwood-sdk-fix</artifactId>
      <version>${buttonwood.version}</version>
    </dependency>
    <dependency>
      <groupId>io.buttonwood</groupId>
      <artifactId>buttonwood-sdk-binary</artifactId>
      <version>${buttonwood.version}</version>
    </dependency>
    <dependency>
      <groupId>io.buttonwood</groupId>
      <artifactId>buttonwood-test-fixtures</artifactId>
      <version>${buttonwood.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>host</finalName>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
