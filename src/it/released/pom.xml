<?xml version="1.0" encoding="UTF-8"?>
<!-- .ci/release-test builds this from a trial release alone, and gives it the three properties. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>released</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>folder</id>
      <url>${folder}</url>
    </repository>
  </repositories>
  <pluginRepositories>
    <pluginRepository>
      <id>folder</id>
      <url>${folder}</url>
    </pluginRepository>
  </pluginRepositories>

  <dependencies>
    <dependency>
      <groupId>${group}</groupId>
      <artifactId>html-records</artifactId>
      <version>${released}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>${group}</groupId>
        <artifactId>html-records-maven-plugin</artifactId>
        <version>${released}</version>
        <configuration>
          <index>${project.build.directory}/index</index>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>index</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
