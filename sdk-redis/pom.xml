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

  <artifactId>x-sdk-redis</artifactId>
  <name>x-sdk-redis</name>
  <description>Tokens, rate limits, spend and seen events shared through Redis.</description>

  <properties>
    <xsdk.unpublished>false</xsdk.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.xsdk</groupId>
      <artifactId>x-sdk-core</artifactId>
    </dependency>
    <dependency>
      <groupId>redis.clients</groupId>
      <artifactId>jedis</artifactId>
    </dependency>
  </dependencies>
</project>
