package org.plusminus.platform;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Ports on the loopback interface. */
public final class Ports {
    private Ports() {}

    public static int free() throws IOException {
        return bind(0);
    }

    static boolean taken(int port) throws IOException {
        try {
            bind(port);
            return false;
        } catch (BindException e) {
            return true;
        }
    }

    private static int bind(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
