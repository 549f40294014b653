package epaper.tool.gateway;

import epaper.radio.internal.mac.Schedule;
import epaper.tool.gateway.Request.Outcome;
import epaper.tool.link.Checksums;
import epaper.tool.link.Framing;
import epaper.tool.link.Wire;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The host's end of one gateway's serial line; docs/protocol.md has the messages. Each request that is put gets one
 * result, through lost bytes and restarts of the gateway, for as long as that answers at all.
 */
final class GatewayLine {
    static final int PLACES = 64;
    static final String NO_ANSWER = "the gateway does not answer; check its power, its cable, the port, and that no"
            + " other program is using it";

    private static final byte VERSION = 1;
    private static final byte PING = 0x41;
    private static final byte PUT = 0x42;
    private static final byte DROP = 0x43;
    private static final byte STATUS = (byte) 0xC1;
    private static final byte RESULT = (byte) 0xC2;
    private static final int HEADER_BYTES = 8;
    private static final int PUT_BYTES = 10;
    private static final int RESULT_BYTES = 4;
    private static final int URGENT = 0x80;
    private static final int PING_MILLIS = 500;
    private static final int SILENCE_MILLIS = 10_000;

    /** No restart, and no line that is of any use, loses one request so often. */
    private static final int MOST_REPEATS = 30;

    private static final int CYCLE_MILLIS = Schedule.CYCLE_MICROS / 1000;
    private static final int NUMBER_MASK = 0xFFFF;

    private final Wire wire;
    private final Framing framing = new Framing();
    private final byte[] input = new byte[4096];
    private final int host = new SecureRandom().nextInt() | 1;
    private final Place[] places = new Place[PLACES];
    /** When each ping that is not yet answered was sent, by its number. */
    private final Map<Integer, Long> pings = new HashMap<>();

    private int number;
    private int unansweredPings;
    private long pingedAt;
    private long heardAt;
    private long roundTripMillis;
    private GatewayStatus status;
    private IOException broken;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Result(Request request, Outcome outcome, byte[] answer) {}

    /** The numbers are those of the first and of the latest message that carried the request. */
    private record Place(Request request, int ticket, int latest, int repeats) {}

    GatewayLine(Wire wire) {
        this.wire = wire;
        resume();
    }

    /** Starts the wait for a sign of life afresh, as nothing is asked of a gateway while there is no work. */
    void resume() {
        status = null;
        unansweredPings = 0;
        pingedAt = wire.millis() - PING_MILLIS;
    }

    /** Returns the latest status, once there is one. */
    Optional<GatewayStatus> status() {
        return Optional.ofNullable(status);
    }

    /** Returns why the gateway is of no use at present. */
    Optional<String> trouble() {
        if (broken != null) {
            return Optional.of(String.valueOf(broken.getMessage()));
        }
        // Counted in pings, since time that this computer has spent elsewhere is not the gateway's silence.
        if (unansweredPings > SILENCE_MILLIS / PING_MILLIS) {
            return Optional.of(NO_ANSWER);
        }
        return status().map(GatewayStatus::fault)
                .filter(fault -> !fault.isEmpty())
                .map(fault -> "gateway: " + fault);
    }

    /** Returns the number of the first beacon that a request, if sent now, can be expected to reach. */
    int reachableSequence() {
        return status.sequence() + 1 + (int) ((wire.millis() - heardAt + roundTripMillis) / CYCLE_MILLIS);
    }

    List<Request> requests() {
        List<Request> requests = new ArrayList<>();
        for (Place place : places) {
            if (place != null) {
                requests.add(place.request);
            }
        }
        return requests;
    }

    /** There must be a free place. */
    void put(Request request) {
        put(Arrays.asList(places).indexOf(null), request, (number + 1) & NUMBER_MASK, 0);
    }

    /** Takes back requests, which then get no result. */
    void drop(Predicate<Request> unwanted) {
        for (int place = 0; place < PLACES; place++) {
            if (places[place] != null && unwanted.test(places[place].request)) {
                places[place] = null;
                send(message(DROP, 1).put((byte) place));
            }
        }
    }

    /** Waits for a short while at most, and returns the results that have come. */
    List<Result> receive(int millis) {
        List<Result> results = new ArrayList<>();
        if (wire.millis() - pingedAt >= PING_MILLIS) {
            unansweredPings++;
            pingedAt = wire.millis();
            send(message(PING, 0));
            pings.put(number, pingedAt);
            pings.values().removeIf(sentAt -> pingedAt - sentAt > SILENCE_MILLIS);
        }
        try {
            for (byte[] frame : broken != null ? List.<byte[]>of() : framing.accept(input, wire.read(input, millis))) {
                take(frame, results);
            }
        } catch (IOException e) {
            broken = e;
        }
        return results;
    }

    void close() throws IOException {
        wire.close();
    }

    private void take(byte[] frame, List<Result> results) throws IOException {
        int length = frame.length - Checksums.BYTES;
        if (length < HEADER_BYTES || !Checksums.isSealed(frame)) {
            return;
        }
        ByteBuffer message = ByteBuffer.wrap(frame, 0, length);
        byte type = message.get();
        int version = Byte.toUnsignedInt(message.get());
        if (type == STATUS && version != VERSION) {
            throw new IOException(
                    "the gateway speaks version " + version + "; bring it and this program to one release");
        }
        if (message.getInt() != host) {
            return;
        }
        int seen = message.getChar();
        if (type == STATUS && message.remaining() >= GatewayStatus.LEAST_BYTES) {
            takeStatus(GatewayStatus.read(message), seen);
        } else if (type == RESULT && message.remaining() >= RESULT_BYTES) {
            takeResult(message, results);
        }
    }

    /** A place that is idle though its request should have arrived has lost either that or the result. */
    private void takeStatus(GatewayStatus latest, int seen) throws IOException {
        status = latest;
        unansweredPings = 0;
        heardAt = wire.millis();
        roundTripMillis = heardAt - pings.getOrDefault(seen, heardAt - roundTripMillis);
        for (int place = 0; place < PLACES; place++) {
            if (places[place] != null && (short) (seen - places[place].latest) >= 0 && !status.isBusy(place)) {
                putAgain(place, places[place]);
            }
        }
    }

    private void putAgain(int place, Place lost) throws IOException {
        if (lost.repeats == MOST_REPEATS) {
            throw new IOException("the gateway keeps losing its requests; stop any other program that uses it, and"
                    + " check its supply and its cable");
        }
        put(place, lost.request, lost.ticket, lost.repeats + 1);
    }

    private void takeResult(ByteBuffer body, List<Result> results) {
        int place = Byte.toUnsignedInt(body.get());
        int ticket = body.getChar();
        int outcome = Byte.toUnsignedInt(body.get());
        if (place < PLACES && places[place] != null && places[place].ticket == ticket) {
            byte[] answer = new byte[body.remaining()];
            body.get(answer);
            Outcome[] known = Outcome.values();
            results.add(new Result(
                    places[place].request, outcome < known.length ? known[outcome] : Outcome.UNANSWERED, answer));
            places[place] = null;
        }
    }

    private void put(int place, Request request, int ticket, int repeats) {
        send(message(PUT, PUT_BYTES + request.frame().length)
                .put((byte) place)
                .putChar((char) ticket)
                .putChar((char) request.errand().address)
                .put((byte) request.sequence())
                .put((byte) (request.calls() | (request.urgent() ? URGENT : 0)))
                .put((byte) request.longestAnswer())
                .put((byte) request.workCycles())
                .put((byte) request.patienceSeconds())
                .put(request.frame()));
        places[place] = new Place(request, ticket, number, repeats);
    }

    private ByteBuffer message(byte type, int bodyBytes) {
        number = (number + 1) & NUMBER_MASK;
        return ByteBuffer.allocate(HEADER_BYTES + bodyBytes)
                .put(type)
                .put(VERSION)
                .putInt(host)
                .putChar((char) number);
    }

    @SuppressWarnings("ByteBufferBackingArray") // Made by message().
    private void send(ByteBuffer message) {
        try {
            if (broken == null) {
                wire.write(Framing.encode(Checksums.sealed(message.array())));
            }
        } catch (IOException e) {
            broken = e;
        }
    }
}
