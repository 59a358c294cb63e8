<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>spring-ai</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.htmlrecords</groupId>
      <artifactId>html-records</artifactId>
      <version>${html-records.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.ai</groupId>
      <artifactId>spring-ai-commons</artifactId>
      <version>2.0.2</version>
    </dependency>
  </dependencies>
</project>
