package io.buttonwood.cli.send;

import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.Lines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** All the rows of a file of JSON lines or of a CSV basket, and the lines that were passed over as a basket's title. */
record RequestFile(List<Row> rows, List<Lines.Line> title) {
    /** How Excel's and OpenDocument's files start. */
    private static final Pattern WORKBOOK = Pattern.compile("504b0304|d0cf11e0");

    private static final Pattern ARRAY = Pattern.compile(" *\\[ *([{\\]]|$)");

    /** Reads a file, in whichever format its content shows. The name is for errors. */
    static RequestFile read(String name, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(name, in);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    static RequestFile read(String name, InputStream in) {
        List<Lines.Line> lines = new ArrayList<>();
        try {
            byte[] bytes = in.readAllBytes();
            if (WORKBOOK.matcher(HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)))
                    .matches()) {
                throw Failure.badInput(name + " is a workbook or an archive: save the sheet as CSV UTF-8");
            }
            Lines source = new Lines(new ByteArrayInputStream(bytes));
            for (Lines.Line line = source.next(); line != null; line = source.next()) {
                lines.add(line);
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        return of(name, lines);
    }

    private static RequestFile of(String name, List<Lines.Line> lines) {
        List<Lines.Line> beforeJson = lines.stream()
                .takeWhile(line -> !RequestParser.looksLikeJson(line))
                .toList();
        Header header = Header.find(beforeJson);
        if (header != null && (header.isCertain() || beforeJson.size() == lines.size())) {
            if (!header.faults().isEmpty()) {
                throw Failure.badInput(header.faults().stream()
                                .map(fault -> name + ", line " + header.cells().line() + ": " + fault + "\n")
                                .collect(Collectors.joining())
                        + "nothing was sent: the header is bad");
            }
            return new RequestFile(
                    Basket.rows(lines, header), lines.subList(0, header.cells().start()));
        }
        List<Lines.Line> content =
                lines.stream().filter(line -> !line.isComment()).toList();
        if (!content.isEmpty() && beforeJson.size() == lines.size()) {
            throw Failure.badInput(name + ", line " + content.get(0).number() + ": "
                    + Excerpt.of(content.get(0).text())
                    + " is not a JSON object, and no line is a basket's header, such as"
                    + " instrument,side,quantity,price");
        }
        if (!content.isEmpty() && ARRAY.matcher(content.get(0).text()).lookingAt()) {
            throw Failure.badInput(name + " is a JSON array: write one object a line, as jq -c '.[]' does");
        }
        return new RequestFile(content.stream().map(RequestParser::parse).toList(), List.of());
    }

    private static Failure unreadable(String name, IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return Failure.badInput(name + ": there is no such file");
        }
        String cause = fault instanceof AccessDeniedException ? "permission denied" : fault.getMessage();
        return Failure.badInput(name + ": cannot be read: " + cause);
    }
}
