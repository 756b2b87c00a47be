<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hullbound</groupId>
    <artifactId>hullbound-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hullbound-cases</artifactId>
  <description>Case studies and the comparative benchmark</description>

  <properties>
    <module.name>org.hullbound.cases</module.name>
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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
  </dependencies>
</project>
