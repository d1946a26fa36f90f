package dev.webextkit.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForkingTest {
  @ParameterizedTest
  @CsvSource({
    "org.codehaus.plexus.classworlds.launcher.Launcher package, maven.home, true",
    "org.codehaus.plexus.classworlds.launcher.Launcher, mvnd.home, false",
    "org.eclipse.equinox.launcher.Main, maven.home, false"
  })
  void staysInAJvmThatOutlivesTheBuild(String command, String home, boolean endsWithBuild) {
    Properties jvm = new Properties();
    jvm.setProperty("sun.java.command", command);
    jvm.setProperty(home, "somewhere");

    assertThat(Forking.isStartedForOneBuild(jvm)).isEqualTo(endsWithBuild);
  }
}
