<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lemmacheck</groupId>
    <artifactId>lemmacheck-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lemmacheck-cli</artifactId>
  <description>Commands and terminal output.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lemmacheck</groupId>
      <artifactId>lemmacheck-external</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lemmacheck</groupId>
      <artifactId>lemmacheck-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
