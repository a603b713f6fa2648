<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%relative %level %logger{0}: %message%n</pattern>
    </encoder>
  </appender>
  <root level="${GASTARIFF_LOG:-warn}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
