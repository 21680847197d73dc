<?xml version="1.0" encoding="UTF-8"?>
<!-- The jars that hold the official CIUS-RO and Peppol rules. rule_sets.py fetches them. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>tollbook</groupId>
  <artifactId>rule-sets</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>com.helger.phive.rules</groupId>
      <artifactId>phive-rules-cius-ro</artifactId>
      <version>4.2.3</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>com.helger.phive.rules</groupId>
      <artifactId>phive-rules-peppol</artifactId>
      <version>4.3.7</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
