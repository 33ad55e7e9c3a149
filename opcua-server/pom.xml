<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.naphthatwin</groupId>
    <artifactId>naphtha-twin</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>opcua-server</artifactId>
  <description>The OPC UA face of the twin, and its link to the plant.</description>

  <!-- Netty is part of the interface of Milo, which chooses its version. -->
  <dependencies>
    <dependency>
      <groupId>org.naphthatwin</groupId>
      <artifactId>twin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- No code here uses it. Release 0.1.0 had the page in this artifact, whose users still get it. -->
    <dependency>
      <groupId>org.naphthatwin</groupId>
      <artifactId>web</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.milo</groupId>
      <artifactId>milo-sdk-server</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.milo</groupId>
      <artifactId>milo-sdk-client</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcprov-jdk18on</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcpkix-jdk18on</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
