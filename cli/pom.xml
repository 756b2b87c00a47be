<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hullbound</groupId>
    <artifactId>hullbound-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hullbound-cli</artifactId>
  <description>The command line</description>

  <properties>
    <module.name>org.hullbound.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hullbound</groupId>
      <artifactId>hullbound-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hullbound</groupId>
      <artifactId>hullbound-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hullbound</groupId>
      <artifactId>hullbound-training</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hullbound</groupId>
      <artifactId>hullbound-cases</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hullbound</groupId>
      <artifactId>hullbound-solver-highs</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.hullbound</groupId>
      <artifactId>hullbound-solver-ojalgo</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.hullbound</groupId>
      <artifactId>hullbound-solver-gurobi</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
