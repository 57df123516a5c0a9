<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.exactdraw</groupId>
    <artifactId>exactdraw-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>spark-connector</artifactId>
  <description>Exact draws in Spark SQL and Structured Streaming.</description>

  <properties>
    <module.name>dev.exactdraw.spark</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.exactdraw</groupId>
      <artifactId>sampler-core</artifactId>
    </dependency>
  </dependencies>
</project>
