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

  <artifactId>x-sdk</artifactId>
  <name>x-sdk</name>
  <description>A typed Java SDK for the X API.</description>

  <properties>
    <xsdk.unpublished>false</xsdk.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.xsdk</groupId>
      <artifactId>x-sdk-generated</artifactId>
    </dependency>
    <!-- OkHttp brings these two. Maven takes the version nearest to the app, so unless they are
         named here, an app's OkHttp 4 would pick versions that are too old for OkHttp 5. -->
    <dependency>
      <groupId>com.squareup.okio</groupId>
      <artifactId>okio-jvm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.squareup.okhttp3</groupId>
      <artifactId>mockwebserver3</artifactId>
      <scope>test</scope>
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
