<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lemmacheck</groupId>
    <artifactId>lemmacheck-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lemmacheck-syntax</artifactId>
  <description>Types, terms, worklists and derivations: substitution, well-formedness, reading, printing.</description>
</project>
