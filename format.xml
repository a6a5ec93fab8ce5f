<?xml version="1.0" encoding="UTF-8"?>
<!-- The formatter, for the code of every module. As a module of its own it runs while the others compile. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>rawsmith</groupId>
    <artifactId>rawsmith</artifactId>
    <version>1.0.0</version>
    <relativePath>pom.xml</relativePath>
  </parent>
  <artifactId>rawsmith-format</artifactId>
  <packaging>pom</packaging>

  <build>
    <directory>${project.basedir}/target/format</directory>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>*/src/*/java/**/*.java</include>
              <include>parser/derive/src/*/java/**/*.java</include>
              <include>jpackage/*.java</include>
            </includes>
            <palantirJavaFormat>
              <version>2.71.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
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
