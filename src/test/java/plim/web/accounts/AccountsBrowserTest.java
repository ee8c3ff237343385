package plim.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import plim.course.accounts.Links;
import plim.course.accounts.People;
import plim.course.accounts.SignIns;
import plim.web.Browser;
import plim.web.TestServer;

class AccountsBrowserTest {
    private static final String PASSWORD = "weak instruments bite";

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void theFirstInstructorCreatesACourseThoughTheirSignInEndsHalfWay() {
        openFirstInstructorsLink();
        browser.inspect("first-instructor");
        browser.type("name", "Ada Wald");
        browser.type("login", "ada@example.edu");
        browser.type("password", PASSWORD);
        browser.type("password-again", PASSWORD);
        browser.tick("Show what I type");
        assertThat(browser.find("#password").getDomProperty("type")).isEqualTo("text");
        browser.click("Set password");
        browser.click("New course");
        browser.inspect("new-course");
        browser.type("title", "Econometrics II");
        browser.find("[data-ticks]").click();
        assertThat(browser.driver().findElements(By.name("set"))).isNotEmpty().noneMatch(WebElement::isSelected);
        browser.find("[data-ticks]").click();
        assertThat(browser.driver().findElements(By.name("set"))).allMatch(WebElement::isSelected);

        server.clock().advance(SignIns.LIFE);
        browser.click("Create course");
        browser.inspect("not-saved");
        String kept = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        browser.open(server.url("/account"));
        browser.inspect("sign-in");
        browser.type("login", "ada@example.edu");
        browser.type("password", PASSWORD);
        browser.click("Sign in");
        server.as(new People(server.database()).find("ada@example.edu").orElseThrow());
        browser.open(server.url("/account"));
        browser.inspect("account");
        browser.driver().switchTo().window(kept);
        browser.click("Send again");

        browser.open(server.url("/"));
        assertThat(browser.text()).contains("Econometrics II", "Instructor");
        browser.inspect("courses");
    }

    /** A proxy logs the referrer of each request, and the link is still good while its page loads. */
    @Test
    void aOneTimeLinkIsNotPassedOnAsAReferrer() {
        openFirstInstructorsLink();

        browser.click("plim");

        assertThat(browser.driver().executeScript("return document.referrer")).isEqualTo(server.url("/"));
    }

    private void openFirstInstructorsLink() {
        browser.open(server.url(Links.PATH
                + new Links(server.database(), server.clock()).issueFirst().orElseThrow()));
    }
}
