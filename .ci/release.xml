<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the library and the plugin together, so that they are uploaded as one. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.htmlrecords</groupId>
  <artifactId>release</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>..</module>
    <module>../src/maven-plugin</module>
  </modules>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>
</project>
