<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>lectern</groupId>
    <artifactId>lectern-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lectern-core</artifactId>
  <name>Lectern core</name>
  <description>The machines and their tools, as a library that depends on the JDK alone</description>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>${gson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>prelink</id>
            <phase>process-classes</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The compiler has a second way to access bytes, for a JVM that was started without the launcher's options. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>plain-jvm</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-XX:+UseSerialGC</argLine>
              <includes>
                <include>**/CompilerAgainstInterpreterTest.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The jar plugin reads a module descriptor with Maven's own Java, which may be too old, so Ant adds it. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>module-info.class</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>module-descriptor</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <zip destfile="${project.build.directory}/${project.build.finalName}.jar" update="true"
                     basedir="${project.build.outputDirectory}" includes="module-info.class"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The library's sources and Javadoc. The JDK's own tool is called, since Maven's Java may be too old. -->
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>javadoc</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>javadoc</executable>
                  <classpathScope>compile</classpathScope>
                  <arguments>
                    <argument>-J-XX:TieredStopAtLevel=1</argument>
                    <argument>-quiet</argument>
                    <argument>-Xdoclint:all</argument>
                    <argument>-Werror</argument>
                    <argument>--no-fonts</argument>
                    <argument>--source-path=src/main/java</argument>
                    <argument>--module=lectern</argument>
                    <argument>--module-path</argument>
                    <classpath/>
                    <argument>-d</argument>
                    <argument>${project.build.directory}/apidocs</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>sources-and-javadoc</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <property name="stem" value="${project.build.directory}/${project.build.finalName}"/>
                    <jar destfile="${stem}-sources.jar" basedir="src/main/java">
                      <fileset dir="src/main/resources"/>
                      <metainf file="../LICENSE"/>
                    </jar>
                    <jar destfile="${stem}-javadoc.jar" basedir="${project.build.directory}/apidocs"/>
                    <attachartifact file="${stem}-sources.jar" classifier="sources" type="jar"/>
                    <attachartifact file="${stem}-javadoc.jar" classifier="javadoc" type="jar"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
