package io.buttonwood.mock;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** Ten in the morning in New York is 36,000,000 ms since midnight, and ids then start at 2,496,000,001. */
abstract class BinaryTestBase extends MockTestBase {
    private final List<BinaryClient> sockets = new ArrayList<>();

    BinaryClient open() throws IOException {
        BinaryClient client = new BinaryClient(mock);
        sockets.add(client);
        return client;
    }

    @AfterEach
    void closeSockets() throws IOException {
        for (BinaryClient client : sockets) {
            client.close();
        }
    }
}
