<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.whittle</groupId>
    <artifactId>whittle</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>bom</artifactId>
  <packaging>pom</packaging>
  <description>The versions of Whittle's modules, and of the JUnit that the test kit runs on.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.whittle</groupId>
        <artifactId>terms</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.whittle</groupId>
        <artifactId>proofs</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.whittle</groupId>
        <artifactId>rewriter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.whittle</groupId>
        <artifactId>model-conversion</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.whittle</groupId>
        <artifactId>tactics</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.whittle</groupId>
        <artifactId>solver</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.whittle</groupId>
        <artifactId>testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.whittle</groupId>
        <artifactId>ksmt-adapter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.whittle</groupId>
        <artifactId>javasmt-adapter</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
