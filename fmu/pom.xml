<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.naphthatwin</groupId>
    <artifactId>naphtha-twin</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>fmu</artifactId>
  <description>The native library, the FMU packager, and co-simulation with partner FMUs.</description>

  <properties>
    <ntwin.native.skip>false</ntwin.native.skip>
    <ntwin.native.platforms>all</ntwin.native.platforms>
    <ntwin.native.optimize>3</ntwin.native.optimize>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.naphthatwin</groupId>
      <artifactId>model-description</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.naphthatwin</groupId>
      <artifactId>workbench</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.siani.javafmi</groupId>
      <artifactId>fmu-wrapper</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-interop</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-tooling</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <!-- Runs when skipping too, to keep the libraries of older code out of the jar. -->
            <id>native-libraries</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-XX:+UseSerialGC</argument>
                <!-- TeaVM orders some code by identity hashes: with constant ones, builds repeat. -->
                <argument>-XX:+IgnoreUnrecognizedVMOptions</argument>
                <argument>-XX:+UnlockExperimentalVMOptions</argument>
                <argument>-XX:hashCode=2</argument>
                <!-- TeaVM changes the case of C's names by the locale: in Turkish, INT loses its dot. -->
                <argument>-Duser.language=en</argument>
                <argument>-Duser.country=US</argument>
                <argument>-Dfile.encoding=UTF-8</argument>
                <argument>-Dntwin.native.skip=${ntwin.native.skip}</argument>
                <argument>-Dntwin.native.platforms=${ntwin.native.platforms}</argument>
                <argument>-Dntwin.native.optimize=${ntwin.native.optimize}</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.naphthatwin.fmu.build.NativeBuild</argument>
                <argument>${project.basedir}</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The plugin would not notice that a library has gone. -->
          <forceCreation>true</forceCreation>
          <excludes>
            <exclude>org/naphthatwin/fmu/build/**</exclude>
            <exclude>org/naphthatwin/fmu/engine/**</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
