<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.xsdk</groupId>
    <artifactId>x-sdk-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>x-sdk-test-support</artifactId>
  <name>x-sdk-test-support</name>
  <description>Code that several modules' tests share.</description>

  <properties>
    <!-- This is test code. -->
    <nullaway>OFF</nullaway>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <!-- A module that uses MockServers has this already. -->
    <dependency>
      <groupId>com.squareup.okhttp3</groupId>
      <artifactId>mockwebserver3</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
