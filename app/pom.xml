<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>lectern</groupId>
    <artifactId>lectern-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lectern-app</artifactId>
  <name>Lectern app</name>
  <description>The command line and the browser workbench</description>

  <dependencies>
    <dependency>
      <groupId>lectern</groupId>
      <artifactId>lectern-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-ffm</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>${gson.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>ace</artifactId>
      <version>1.23.4</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../examples</directory>
        <targetPath>lectern/examples</targetPath>
        <excludes>
          <exclude>java/**</exclude>
        </excludes>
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
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addClasspath>true</addClasspath>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <!-- Lays out target/lectern, the folder that the launcher runs and the installer copies. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>dist</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="dist" value="${project.build.directory}/lectern"/>
                <delete dir="${dist}"/>
                <copy todir="${dist}">
                  <fileset dir="src/main/dist"/>
                </copy>
                <copy todir="${dist}/bin">
                  <fileset dir="../bin"/>
                  <filterchain>
                    <replacestring from="/../lectern" to="/lectern"/>
                  </filterchain>
                </copy>
                <chmod dir="${dist}/bin" includes="*" excludes="*.cmd" perm="755"/>
                <copy file="../LICENSE" todir="${dist}"/>
                <copy todir="${dist}/lib" flatten="true">
                  <restrict>
                    <path refid="maven.runtime.classpath"/>
                    <name name="*.jar"/>
                  </restrict>
                </copy>
                <copy file="${project.build.directory}/${project.build.finalName}.jar" tofile="${dist}/lib/lectern.jar"/>
                <copy todir="${dist}/lib/resources">
                  <fileset dir="../core/src/main/resources" includes="**/*.isa"/>
                </copy>
                <touch file="${dist}/lib/built"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>com.microsoft.playwright</groupId>
          <artifactId>playwright</artifactId>
          <version>1.64.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <!-- Tests named *IT start the packaged command as a process. -->
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>packaged</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/*IT.java</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Packs target/lectern with a Java runtime of its own. The start-up cache is left to the first run, since it
           depends on the size of the computer's memory. -->
      <id>bundle</id>
      <properties>
        <runtime>${project.build.directory}/runtime</runtime>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>runtime</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>jlink</executable>
                  <arguments>
                    <argument>--add-modules=java.base,java.logging,jdk.httpserver</argument>
                    <argument>--generate-cds-archive</argument>
                    <argument>--no-header-files</argument>
                    <argument>--no-man-pages</argument>
                    <argument>--output=${runtime}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>clear-runtime</id>
                <phase>initialize</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="${runtime}" removeNotFollowedSymlinks="true"/>
                  </target>
                </configuration>
              </execution>
              <execution>
                <id>bundle</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <condition property="system" value="macos">
                      <os family="mac"/>
                    </condition>
                    <condition property="system" value="windows" else="linux">
                      <os family="windows"/>
                    </condition>
                    <condition property="processor" value="x64" else="${os.arch}">
                      <matches string="${os.arch}" pattern="amd64|x86_64"/>
                    </condition>
                    <property name="bundle" value="lectern-${project.version}-${system}-${processor}"/>
                    <property name="dist" value="${project.build.directory}/lectern"/>
                    <!-- Ant cannot read modes, so the programs are named. -->
                    <property name="programs" value="bin/*,lib/jspawnhelper,lib/jexec"/>
                    <tar destfile="${project.build.directory}/${bundle}.tar.gz" compression="gzip" longfile="posix">
                      <tarfileset dir="${dist}" prefix="${bundle}" includes="${programs}" filemode="755"/>
                      <tarfileset dir="${dist}" prefix="${bundle}" excludes="${programs},lib/built,lib/cache/"/>
                      <tarfileset dir="${runtime}" prefix="${bundle}/runtime" includes="${programs}" filemode="755"/>
                      <tarfileset dir="${runtime}" prefix="${bundle}/runtime" excludes="${programs},**/classes_*.jsa"/>
                      <tarfileset dir=".." prefix="${bundle}" includes="README.md,docs/,examples/" excludes="**/target/"/>
                    </tar>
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
