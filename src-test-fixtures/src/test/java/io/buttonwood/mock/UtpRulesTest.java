package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UtpRulesTest extends UtpTestBase {
    /**
     * The reject code on Pillar and before it (0 for none), then a D.4's quantity, MaxFloor, price at scale 4, offset,
     * minimum size, status bits and trigger volume, its one-letter fields, and its self-trade fields.
     */
    private static final String ORDERS = """
            0    0    100 0 0 0 0 0 0 .110A..
            0    0    25000000 0 0 0 0 0 0 .150A..
            0    0    100 0 9999 0 0 0 0 .52.R7N
            0    0    100 0 0 0 0 0 0 .113AS.
            0    0    100 0 100000 0 0 0 0 y123A..
            0    0    100 0 100010 0 0 1 0 .120AR.
            0    0    100 0 100000 0 0 0 0 .123A1.
            0    0    200 0 100000 0 0 0 100 M120AA.
            0    0    200 0 100000 0 0 2 0 .123AS.
            4009 4009 0 0 100000 0 0 0 0 .120A..
            4009 0    5000001 0 100000 0 0 0 0 .120A..
            4012 4012 100 0 0 0 0 0 0 .120A..
            4012 4012 100 0 100000 0 0 0 0 .110A..
            4012 4012 100 0 100010 0 0 0 0 .120A..
            3001 3001 100 0 100000 0 0 0 0 ..20A..
            3000 3000 100 0 100000 0 0 0 0 .320A..
            3000 3000 100 0 100000 0 0 0 0 .121A..
            3000 3000 100 0 0 0 0 0 0 .113A..
            4014 4014 100 0 100000 0 0 0 0 .120B..
            4019 4019 100 0 100000 0 0 0 0 .1B3A..
            4020 4020 100 0 100000 0 0 0 0 y1B0A..
            4021 4021 100 0 0 0 0 0 0 .152A..
            4023 4023 100 0 0 0 0 0 0 .150AS.
            4024 4024 100 0 100000 0 0 0 0 .122AS.
            4025 4025 100 0 0 0 0 0 0 .110AI.
            4026 4026 100 0 100000 0 0 0 0 .123AL.
            4027 4027 100 0 0 0 0 0 0 .110AD.
            4028 4028 100 0 100000 0 0 0 0 .123AD.
            4029 4029 100 0 0 0 0 0 0 .110A.Y
            4030 4030 100 0 100000 0 0 0 0 .122A.Y
            4031 4031 100 0 100000 0 0 0 0 .120A.X
            4010 4010 500 150 100000 0 0 0 0 .120A.Y
            4010 0    150 150 100000 0 0 0 0 .120A.Y
            4010 0    500 100 100000 0 0 0 0 .120A..
            4011 0    500 100 100000 0 0 0 0 .120AAY
            4011 4011 500 100 100000 0 0 0 0 .120ASY
            4009 4009 99 0 100000 0 0 0 0 .120AA.
            3000 3000 100 0 100000 0 0 0 0 .123AC.
            3001 3001 100 0 100000 0 0 0 0 .120AR.
            3000 3000 100 0 100000 15 0 0 0 .120AR.
            3000 3000 100 0 100000 10 0 1 0 .120AR.
            3000 3000 100 0 100000 10 0 0 0 .120A..
            4035 0    100 0 0 0 0 0 0 .110A1.
            4035 0    100 0 100000 0 0 0 0 .120A3.
            3000 3000 100 0 100000 0 0 0 0 y120A..
            4012 4012 100 0 10000 0 0 0 0 M120A..
            3000 3000 100 0 100000 0 0 0 0 M120AI.
            4024 4024 100 0 100000 0 0 0 0 M120AS.
            4009 0    99 0 100000 0 0 0 0 M123A..
            4037 0    200 0 100000 0 100 0 0 .123A..
            4037 0    200 0 100000 0 50 0 0 .123AS.
            4037 0    200 0 100000 0 100 0 100 M123AS.
            4037 4037 200 0 100000 0 300 0 0 .123AS.
            0    4037 200 0 100000 0 100 0 0 .120A.Y
            4037 4037 200 0 100000 0 0 0 100 M120A.. MPIDN
            0    4037 200 0 100000 0 0 0 100 .123AS. MPIDN
            0    4037 200 0 100000 0 0 0 100 .120A.Y MPIDN
            4037 4037 200 0 100000 0 100 0 0 .123AS. MPIDN
            3001 3001 100 0 100000 0 0 0 0 .120A.. ....N
            """;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachOrderTypeIsCheckedWithItsRejectCode(boolean pillar) throws IOException {
        mock.utpDirect().migratedToPillar(pillar);
        BinaryClient client = session("S1", PLAIN);
        int number = 0;
        for (String row : ORDERS.lines().toList()) {
            String[] cells = row.split(" +", -1);
            int code = Integer.parseInt(cells[pillar ? 0 : 1]);
            client.send("0044 104:2 " + ++number + ":4 " + String.join(":4 ", Arrays.copyOfRange(cells, 2, 9))
                    + ":4 '4' 'T" + number + "':11" + letters(cells[9]) + "'ABC':5 0:20" + id(number)
                    + letters(cells.length > 10 ? cells[10] : ".....") + "0:2");
            ByteBuffer answer = ByteBuffer.wrap(client.read());
            assertThat(answer.getShort(0) == 0x91 ? 0 : (int) answer.getShort(16))
                    .as(row)
                    .isEqualTo(code);
            if (code != 0) {
                expectViolation("(" + code + ")");
            } else if (mock.awaitOrder(name(number), WAIT).leavesQuantity() == 0) {
                client.expect("00d1");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "AA 0001,AA 0000,4006", "AA 0001,AA 1,4006", "AA 0001,aa 0001,4007", "AA 0001,ZYX 0001,4008",
                "IBM,BRK.B,4001", "IBM,BRK XYZ,4001", "'2' 'IBM','4' 'BRK A',3000", "'2' 'IBM','6' 'IBM',3000",
                "'ABC','',3001", "'ABC','abc',4002", "'ACCT',' ACCT',3000", ":17 0:3,:17 1:3,3000"
            })
    void anIllFormedFieldIsRejected(String good, String bad, int code) throws IOException {
        session("S1", PLAIN).send(d1(1, 100, 1000, BUY).replace(good, bad)).expect(reject(code, 1));
        expectViolation("(" + code + ")");
    }
}
