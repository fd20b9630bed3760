<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lemmacheck</groupId>
    <artifactId>lemmacheck-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lemmacheck-corpus</artifactId>
  <description>Stored cases and results: their format, and the committed cases.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lemmacheck</groupId>
      <artifactId>lemmacheck-syntax</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
  </dependencies>
</project>
