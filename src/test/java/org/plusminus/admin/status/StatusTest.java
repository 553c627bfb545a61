package org.plusminus.admin.status;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.mail.TestMailServer;
import org.plusminus.reviews.ReviewTest;

@QuarkusTest
class StatusTest extends ReviewTest {
    @Test
    void aTestMailShowsWhoIsNotReachedOnThePanelAndOnlyOnAnAdministratorsOverview() throws IOException {
        Visitor admin = Visitor.signedIn("admin");
        assertThat(admin.page("/administration/status"))
                .contains(
                        "no manager has a mail address",
                        "It opens on 2026-02-05",
                        "GB are free",
                        "only from this computer")
                .doesNotContain("Send a test mail");
        admin.post("/administration/reviews/test-mail").statusCode(422);

        sql.update(
                "update account set email = case name when 'admin' then 'admin' else 'gone' end || '@laboratory.example' where name in ('admin', ?)",
                user(Role.QUALITY_MANAGER));
        assertThat(admin.page("/administration/status")).contains("Send a test mail");
        try (TestMailServer server = new TestMailServer(
                ConfigProvider.getConfig().getValue("plusminus.smtp.port", Integer.class), null, false)) {
            admin.post("/administration/reviews/test-mail").statusCode(303);
            assertThat(server.heard).contains("clear Subject: Plusminus: a test mail");
        }
        assertThat(admin.page("/"))
                .contains(
                        "Mail goes to admin@laboratory.example. On 2026-01-10 09:00 the mail server refused gone@laboratory.example.");
        assertThat(Visitor.signedIn(user(Role.QUALITY_MANAGER)).page("/")).doesNotContain("refused");

        sql.update("update account set email = null where name <> 'admin'");
        assertThat(admin.page("/")).doesNotContain("refused");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"admin | refused gone.1@laboratory.example (550 No such user).", "% | refused gone."})
    void aMailThatReachesNobodyNamesThoseWhoWereRefused(String users, String expected) throws IOException {
        user(Role.QUALITY_MANAGER);
        sql.update(
                "update account set email = case when name like ? then 'gone.' || case name when 'admin' then 1 else id end || '@laboratory.example' end",
                users);
        Visitor admin = Visitor.signedIn("admin");
        try (TestMailServer server = new TestMailServer(
                ConfigProvider.getConfig().getValue("plusminus.smtp.port", Integer.class), null, false)) {
            admin.post("/administration/reviews/test-mail").statusCode(303);
            assertThat(server.heard).noneMatch(line -> line.contains("Subject"));
        }
        assertThat(admin.page("/")).contains("could not be sent", expected, "gone.1@laboratory.example");
        sql.update("update account set email = null");
    }
}
