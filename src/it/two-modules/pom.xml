<?xml version="1.0" encoding="UTF-8"?>
<!-- A site of two modules with one search. The builds project runs the manual's lines on a copy. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>kitchen</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <name>Kitchen</name>

  <modules>
    <module>kettle</module>
    <module>oven</module>
  </modules>

  <properties>
    <generateReports>false</generateReports>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <distributionManagement>
    <site>
      <id>site</id>
      <url>https://kitchen.example/</url>
    </site>
  </distributionManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-site-plugin</artifactId>
        <version>3.21.0</version>
      </plugin>
      <plugin>
        <groupId>io.htmlrecords</groupId>
        <artifactId>html-records-maven-plugin</artifactId>
        <version>0.3.0</version>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
