<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>rawsmith</groupId>
    <artifactId>rawsmith</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>rawsmith-parser</artifactId>
  <description>Raws, from bytes to meaning</description>

  <properties>
    <benchmark.phase>package</benchmark.phase>
    <benchmark.command>org.openjdk.jmh.Main -foe true ${benchmark.jmh}</benchmark.command>
    <benchmark.jmh>Benchmark</benchmark.jmh>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.18</version>
    </dependency>
    <!-- Only the live workspace watches folders, so users of the library need not have this. -->
    <dependency>
      <groupId>io.methvin</groupId>
      <artifactId>directory-watcher</artifactId>
      <version>${watcher.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>rawsmith</groupId>
      <artifactId>rawsmith-derive</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- A change to one of these in parser/derive makes the models stale. -->
          <fileExtensions>
            <fileExtension>class</fileExtension>
            <fileExtension>jar</fileExtension>
            <fileExtension>schema</fileExtension>
          </fileExtensions>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>rawsmith</groupId>
              <artifactId>rawsmith-derive</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- ./mvnw -Pfuzz -pl parser -am test -Dfuzz.target=Lexer -->
    <profile>
      <id>fuzz</id>
      <properties>
        <fuzz.target>Lexer</fuzz.target>
        <fuzz.seconds>600</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>fuzz</id>
                <phase>test</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>"-Drawsmith.root=${maven.multiModuleProjectDirectory}" -classpath %classpath rawsmith.parser.fuzz.Fuzz ${fuzz.target} ${fuzz.seconds}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
