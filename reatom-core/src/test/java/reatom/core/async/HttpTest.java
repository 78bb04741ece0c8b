package reatom.core.async;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.await;
import static reatom.core.async.Async.stageAction;
import static reatom.core.testing.Testing.settle;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Talks to a server on loopback that never answers, and sees the client hang up. */
class HttpTest extends AsyncTestBase {
    private final HttpClient client =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    private void assertAbortHangsUp(AsyncAction<HttpRequest, String> fetch) throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            server.setSoTimeout(20_000);
            CompletableFuture<String> call =
                    fetch.call(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.getLocalPort()))
                            .build());
            try (Socket connection = server.accept()) {
                connection.setSoTimeout(20_000);
                assertThat(connection.getInputStream().read()).isEqualTo('G');
                fetch.abort();
                assertAborted(call);
                assertThat(new String(connection.getInputStream().readAllBytes(), StandardCharsets.US_ASCII))
                        .startsWith("ET /");
            }
        }
        settle();
        assertThat(fetch.error().get()).isNull();
    }

    @Test
    void anAbortEndsABlockedSend() throws IOException {
        assertAbortHangsUp(asyncAction(
                request -> client.send(request, BodyHandlers.ofString()).body()));
    }

    @Test
    void anAbortCancelsAReturnedSendAsync() throws IOException {
        assertAbortHangsUp(stageAction(
                request -> client.sendAsync(request, BodyHandlers.ofString()).thenApply(HttpResponse::body)));
    }

    @Test
    void anAbortCancelsAnAwaitedSendAsync() throws IOException {
        assertAbortHangsUp(asyncAction(request ->
                await(client.sendAsync(request, BodyHandlers.ofString())).body()));
    }
}
