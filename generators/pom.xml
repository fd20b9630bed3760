<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lemmacheck</groupId>
    <artifactId>lemmacheck-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lemmacheck-generators</artifactId>
  <description>Well-formed and derivable cases, enumeration and shrinking.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lemmacheck</groupId>
      <artifactId>lemmacheck-syntax</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lemmacheck</groupId>
      <artifactId>lemmacheck-declarative</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>${jqwik.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
