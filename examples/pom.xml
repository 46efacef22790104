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

  <artifactId>x-sdk-examples</artifactId>
  <name>x-sdk-examples</name>
  <description>Runnable programs.</description>

  <properties>
    <exec.skip>false</exec.skip>
    <exec.mainClass>dev.xsdk.examples.Search</exec.mainClass>
    <!-- The progress bar's thread cannot be stopped, and exec:java would wait 15 seconds for it. -->
    <exec.cleanupDaemonThreads>false</exec.cleanupDaemonThreads>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.xsdk</groupId>
      <artifactId>x-sdk</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.xsdk</groupId>
      <artifactId>x-sdk-chat</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.xsdk</groupId>
      <artifactId>x-sdk-feeds</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.xsdk</groupId>
      <artifactId>x-sdk-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.xsdk</groupId>
      <artifactId>x-sdk-testkit</artifactId>
    </dependency>
    <!-- It also brings picocli. -->
    <dependency>
      <groupId>dev.xsdk</groupId>
      <artifactId>x-sdk-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.squareup.okhttp3</groupId>
      <artifactId>mockwebserver3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.xsdk</groupId>
      <artifactId>x-sdk-test-support</artifactId>
    </dependency>
  </dependencies>
</project>
