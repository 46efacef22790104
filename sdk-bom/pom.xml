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

  <artifactId>x-sdk-bom</artifactId>
  <packaging>pom</packaging>
  <name>x-sdk-bom</name>
  <description>One version for every module of the SDK.</description>

  <properties>
    <xsdk.unpublished>false</xsdk.unpublished>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.xsdk</groupId>
        <artifactId>x-sdk</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.xsdk</groupId>
        <artifactId>x-sdk-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.xsdk</groupId>
        <artifactId>x-sdk-generated</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.xsdk</groupId>
        <artifactId>x-sdk-chat</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.xsdk</groupId>
        <artifactId>x-sdk-feeds</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.xsdk</groupId>
        <artifactId>x-sdk-jdbc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.xsdk</groupId>
        <artifactId>x-sdk-micrometer</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.xsdk</groupId>
        <artifactId>x-sdk-redis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.xsdk</groupId>
        <artifactId>x-sdk-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.xsdk</groupId>
        <artifactId>x-sdk-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- The parent is not published, and its versions of other libraries must not reach an app. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <dependencyManagement>interpolate</dependencyManagement>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
