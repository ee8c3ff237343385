package plim.course.lti;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.store.Database;

/** The registered platforms. */
public final class Platforms {
    private final Database database;

    public Platforms(Database database) {
        this.database = database;
    }

    /** Registers a platform, whose id is ignored. A known one gets the new addresses, and keeps its deployments and origins too. */
    public Platform add(Platform platform) {
        if (platform.issuer().isBlank() || platform.clientId().isBlank()) {
            throw new Refusal("A platform needs an issuer and a client id.");
        }
        if (!platform.deployments().stream().allMatch(id -> id.matches("\\S{1,255}"))) {
            throw new Refusal("A deployment id has 1 to 255 characters, and no spaces.");
        }
        List<String> origins = Stream.concat(
                        Stream.of(platform.authUrl(), platform.tokenUrl(), platform.jwksUrl()),
                        platform.origins().stream())
                .map(WebAddresses::origin)
                .toList();
        return database.write(handle -> {
            Optional<Platform> known = find(platform.issuer(), platform.clientId());
            handle.createUpdate(known.isPresent() ? """
                            UPDATE lti_platform SET auth_url = :authUrl, token_url = :tokenUrl, audience = :audience,
                                jwks_url = :jwksUrl, deployments = :allDeployments, origins = :allOrigins
                            WHERE issuer = :issuer AND client_id = :clientId""" : """
                            INSERT INTO lti_platform (issuer, client_id, auth_url, token_url, audience, jwks_url, deployments, origins)
                            VALUES (:issuer, :clientId, :authUrl, :tokenUrl, :audience, :jwksUrl, :allDeployments, :allOrigins)""")
                    .bindMethods(platform)
                    .bind(
                            "allDeployments",
                            known.filter(was -> was.deployments().isEmpty()).isPresent()
                                    ? ""
                                    : union(known.map(Platform::deployments), platform.deployments()))
                    .bind("allOrigins", union(known.map(Platform::origins), origins))
                    .execute();
            return find(platform.issuer(), platform.clientId()).orElseThrow();
        });
    }

    /** Ends its launches and the links of its courses. Accounts, work and grades stay. */
    public void remove(long id) {
        database.update(handle -> {
            handle.select("SELECT id FROM lti_context WHERE platform_id = ?", id)
                    .mapTo(long.class)
                    .list()
                    .forEach(new LmsCourses(database)::unlink);
            handle.execute("DELETE FROM lti_login WHERE platform_id = ?", id);
            handle.execute("DELETE FROM lti_ticket WHERE platform_id = ?", id);
            if (handle.execute("DELETE FROM lti_platform WHERE id = ?", id) == 0) {
                throw new Refusal("No platform has the number " + id + ".");
            }
        });
    }

    public List<Platform> all() {
        return database.read(handle -> handle.select("SELECT * FROM lti_platform ORDER BY id")
                .map((row, context) -> new Platform(
                        row.getLong("id"),
                        row.getString("issuer"),
                        row.getString("client_id"),
                        row.getString("auth_url"),
                        row.getString("token_url"),
                        row.getString("audience"),
                        row.getString("jwks_url"),
                        WebAddresses.split(row.getString("deployments")),
                        WebAddresses.split(row.getString("origins"))))
                .list());
    }

    public List<String> origins() {
        return all().stream()
                .flatMap(platform -> platform.origins().stream())
                .distinct()
                .toList();
    }

    Platform get(long id) {
        return all().stream()
                .filter(platform -> platform.id() == id)
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    /** A login may leave out the client id if its issuer has only one. */
    Optional<Platform> find(String issuer, String clientId) {
        List<Platform> found = all().stream()
                .filter(platform -> platform.issuer().equals(issuer))
                .filter(platform -> clientId.isEmpty() || platform.clientId().equals(clientId))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static String union(Optional<List<String>> known, List<String> added) {
        return Stream.concat(known.orElse(List.of()).stream(), added.stream())
                .distinct()
                .collect(Collectors.joining(" "));
    }
}
