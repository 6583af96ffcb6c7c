<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.whittle</groupId>
    <artifactId>whittle</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>solver</artifactId>
  <description>The incremental solver, its engine and the script interpreter.</description>

  <dependencies>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>proofs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.whittle</groupId>
      <artifactId>tactics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
