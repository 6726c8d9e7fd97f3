<configuration>
  <include resource="org/springframework/boot/logging/logback/defaults.xml"/>
  <include resource="org/springframework/boot/logging/logback/console-appender.xml"/>

  <!-- POI logs every flaw of a user's file. The user is told instead, and a subcommand's output stays clean. -->
  <logger name="org.apache.poi" level="OFF"/>

  <root level="WARN">
    <appender-ref ref="CONSOLE"/>
  </root>
</configuration>
