package io.buttonwood.session.internal.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;

/** The certificates and the key in a PEM file. Text between its blocks is ignored. */
final class Pem {
    private static final String PBES2_OID = "1.2.840.113549.1.5.13";

    private final Path file;
    private final String text;

    Pem(Path file) {
        this.file = file;
        this.text = new String(TlsFiles.read(file), ISO_8859_1);
    }

    List<Certificate> certificates() {
        List<Certificate> certificates = new ArrayList<>();
        try {
            for (byte[] block : blocks("CERTIFICATE")) {
                certificates.add(
                        CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(block)));
            }
        } catch (CertificateException e) {
            throw new IllegalArgumentException(file + " has a damaged certificate", e);
        }
        if (certificates.isEmpty()) {
            throw new IllegalArgumentException(file + " holds no PEM certificate");
        }
        return certificates;
    }

    PKCS8EncodedKeySpec key(@Nullable String password) {
        List<byte[]> plain = blocks("PRIVATE KEY");
        if (!plain.isEmpty()) {
            return new PKCS8EncodedKeySpec(plain.get(0));
        }
        List<byte[]> encrypted = blocks("ENCRYPTED PRIVATE KEY");
        if (encrypted.isEmpty()) {
            throw new IllegalArgumentException(file
                    + (text.contains(" PRIVATE KEY-----")
                            ? " holds a key that is not PKCS#8: convert it with openssl pkcs8 -topk8"
                            : " holds no PEM private key"));
        }
        if (password == null) {
            throw new IllegalArgumentException(file + " is encrypted, and needs its password");
        }
        return decrypt(encrypted.get(0), password);
    }

    private PKCS8EncodedKeySpec decrypt(byte[] block, String password) {
        EncryptedPrivateKeyInfo info;
        Cipher cipher;
        try {
            info = new EncryptedPrivateKeyInfo(block);
            // Some JDKs name only the scheme, and leave the cipher to its parameters.
            String algorithm = Set.of("PBES2", PBES2_OID).contains(info.getAlgName())
                    ? info.getAlgParameters().toString()
                    : info.getAlgName();
            cipher = Cipher.getInstance(algorithm);
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    SecretKeyFactory.getInstance(algorithm).generateSecret(new PBEKeySpec(password.toCharArray())),
                    info.getAlgParameters());
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalArgumentException(
                    file + " cannot be decrypted by this JVM: convert it with openssl pkcs8 -topk8 -v2 aes256,"
                            + " and an ASCII password",
                    e);
        }
        try {
            return info.getKeySpec(cipher);
        } catch (GeneralSecurityException e) {
            throw TlsFiles.wrongPassword(file, e);
        }
    }

    private List<byte[]> blocks(String label) {
        Matcher block = Pattern.compile("-----BEGIN " + label + "-----([^-]*)(-----END " + label + "-----)?")
                .matcher(text);
        List<byte[]> blocks = new ArrayList<>();
        while (block.find()) {
            if (block.group(2) == null) {
                throw new IllegalArgumentException(file + " has a " + label + " block with no end");
            }
            try {
                blocks.add(Base64.getMimeDecoder().decode(block.group(1)));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(file + " has a damaged " + label + " block", e);
            }
        }
        return blocks;
    }
}
