package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import plim.course.accounts.SignInRules;
import plim.web.Site;

class AccountOptionsTest {
    @Test
    void secretsComeFromTheEnvironmentAndAreNotPrinted() {
        AccountSetup setup = setup(
                "--smtp smtp://127.0.0.1 --smtp-user plim --mail-from plim@example.edu --oidc http://127.0.0.1 --oidc-client-id plim"
                        + " --no-passwords --staff-second-factor",
                Map.of("PLIM_SMTP_PASSWORD", "canary", "PLIM_OIDC_SECRET", "canary"));

        assertThat(setup.rules()).isEqualTo(new SignInRules(true, false, true));
        assertThat(setup.toString()).doesNotContain("canary");
        assertThat(setup("--port 0", Map.of())).isEqualTo(AccountSetup.PLAIN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --smtp smtp://127.0.0.1                                       | needs --mail-from
            --mail-from a@example.edu                                     | need --smtp
            --smtp smtp://me:canary@127.0.0.1 --mail-from a@example.edu   | no user or password
            --smtp smtp://127.0.0.1 --mail-from nobody                    | The sender looks like
            --smtp smtp://127.0.0.1 --mail-from a@example.edu --smtp-user a | PLIM_SMTP_PASSWORD
            --smtp smtp://127.0.0.1 --mail-from a@example.edu --smtp-ca pom.xml | Cannot read PEM
            --smtp smtp://127.0.0.1 --mail-from a@example.edu --host 0.0.0.0 | need --url
            --no-passwords                                                | need --oidc
            --oidc http://127.0.0.1                                       | needs --oidc-client-id
            --oidc http://login.invalid --oidc-client-id plim             | Only loopback may use http
            """)
    void aWrongOptionIsNamedBeforeTheServerStarts(String arguments, String message) {
        assertThatThrownBy(() -> setup(arguments, Map.of()))
                .isInstanceOf(CommandLine.ParameterException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("canary");
    }

    private static AccountSetup setup(String arguments, Map<String, String> environment) {
        ServeCommand serve = new ServeCommand();
        new CommandLine(serve).parseArgs(arguments.split(" ", -1));
        return serve.accountOptions.setup(new Site(serve.host, serve.port, serve.publicUrl), environment);
    }
}
