package rawsmith.render.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.render.Pictures;

/** The JDK's own codecs, which the product does without, are the reference here. */
class ImagesTest {

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsEveryKindOfPng(boolean interlaced) throws IOException {
        List<ImageTypeSpecifier> kinds = List.of(
                ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_4BYTE_ABGR),
                ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_3BYTE_BGR),
                indexed(1, true),
                indexed(2, true),
                indexed(4, false),
                indexed(8, true),
                ImageTypeSpecifier.createGrayscale(1, DataBuffer.TYPE_BYTE, false),
                ImageTypeSpecifier.createGrayscale(4, DataBuffer.TYPE_BYTE, false),
                ImageTypeSpecifier.createGrayscale(8, DataBuffer.TYPE_BYTE, false),
                ImageTypeSpecifier.createGrayscale(16, DataBuffer.TYPE_USHORT, false),
                ImageTypeSpecifier.createGrayscale(8, DataBuffer.TYPE_BYTE, false, false),
                ImageTypeSpecifier.createInterleaved(
                        ColorSpace.getInstance(ColorSpace.CS_sRGB),
                        new int[] {0, 1, 2, 3},
                        DataBuffer.TYPE_USHORT,
                        true,
                        false));
        for (ImageTypeSpecifier kind : kinds) {
            for (int width : List.of(1, 3, 37)) {
                BufferedImage image = noise(kind, width, 11);
                assertSame(read(encode(image, "png", interlaced, "")), image);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, BI_RGB", "4, BI_RGB", "8, BI_RGB", "8, BI_RLE8", "24, BI_RGB"})
    void readsBmp(int bits, String compression) throws IOException {
        ImageTypeSpecifier kind = bits == 24
                ? ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_3BYTE_BGR)
                : indexed(bits, false);
        BufferedImage image = noise(kind, 37, 11);
        PixelImage read = read(encode(image, "bmp", false, compression));
        assertSame(read, image);
        assertThat(read.hasAlpha()).isFalse();
    }

    @Test
    void readsTheRarerKindsOfBmp() throws IOException {
        assertThat(Pictures.pixels(read(bmp(1, -2, 32, 0, "", "03020100 06050400"))))
                .containsExactly(0xFF010203, 0xFF040506);
        assertThat(Pictures.pixels(read(bmp(1, 2, 32, 0, "", "03020180 06050400"))))
                .containsExactly(0x00040506, 0x80010203);
        assertThat(Pictures.pixels(read(bmp(2, 1, 16, 3, "00f80000 e0070000 1f000000", "00f8 ff07"))))
                .containsExactly(0xFFFF0000, 0xFF00FFFF);
        assertThat(Pictures.letters(read(bmp(6, 1, 4, 2, "41000000 42000000", "0301 00031100 0001"))))
                .isEqualTo("ABABBA");
    }

    @Test
    void writesAPngThatOthersRead() throws IOException {
        PixelImage image = Pictures.noise(33, 17, 1);
        assertSame(image, ImageIO.read(new ByteArrayInputStream(Images.toPng(image))));
    }

    @Test
    void refusesAHugeImageByItsHeaderAlone() {
        byte[] header = Arrays.copyOf(Images.toPng(Pictures.of("A")), 33);
        ByteBuffer.wrap(header).putInt(16, 16_385);
        assertThatThrownBy(() -> read(header))
                .hasMessage("Cannot read x: it is 16385x1 pixels, and the limit is 16384 a side.");
        assertThatThrownBy(() -> read(bmp(1, Integer.MIN_VALUE, 24, 0, "", "")))
                .hasMessageContaining("the limit is 16384");
    }

    @Test
    void saysThatAFileIsHalfWrittenWhereverItEnds() {
        byte[] png = Images.toPng(Pictures.noise(9, 9, 2));
        int endChunk = 12;
        for (int length = 0; length <= png.length - endChunk; length++) {
            byte[] part = Arrays.copyOf(png, length);
            assertThatThrownBy(() -> read(part)).hasMessage("Cannot read x: it ends early, as if only half written.");
        }
    }

    @Test
    void namesWhatElseIsWrong(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> Images.read(folder.resolve("a.png")))
                .hasMessage("Cannot read a.png: there is no such file.");
        assertThatThrownBy(() -> Images.read(folder)).hasMessageEndingWith("it is not a file.");
        Path text = Files.writeString(folder.resolve("b.png"), "GIF89a and so on");
        assertThatThrownBy(() -> Images.read(text))
                .hasMessage("Cannot read b.png: it is neither a PNG nor a BMP image.");
    }

    @Test
    void damageGivesAMessageAndNeverAnotherException() throws IOException {
        Random random = new Random(3);
        List<byte[]> files = List.of(
                encode(noise(indexed(4, true), 9, 9), "png", true, ""),
                encode(noise(indexed(8, false), 9, 9), "bmp", false, "BI_RLE8"),
                bmp(2, 1, 16, 3, "00f80000 e0070000 1f000000", "00f8 ff07"));
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] file = files.get(trial % files.size()).clone();
            file[random.nextInt(file.length)] = (byte) random.nextInt();
            if (file[1] == 'P') {
                CRC32 headerSum = new CRC32();
                headerSum.update(file, 12, 17);
                ByteBuffer.wrap(file).putInt(29, (int) headerSum.getValue());
            }
            try {
                read(file);
            } catch (ImageException e) {
                assertThat(e).hasMessageStartingWith("Cannot read x: it ");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void readsTheCorpusSheetsAsOthersDo() throws IOException {
        Path usual = Path.of(System.getProperty("rawsmith.root", ".."), "../shared/corpus");
        Path corpus = Path.of(System.getenv().getOrDefault("RAWSMITH_CORPUS", usual.toString()));
        assumeTrue(Files.isDirectory(corpus) || Boolean.getBoolean("rawsmith.requireCorpus"), "no corpus");
        try (Stream<Path> files = Files.walk(corpus)) {
            List<Path> images = files.filter(file ->
                            file.toString().endsWith(".png") && file.toFile().length() < 100_000)
                    .toList();
            assertThat(images).isNotEmpty();
            for (Path file : images) {
                assertSame(Images.read(file), ImageIO.read(file.toFile()));
            }
        }
    }

    private static PixelImage read(byte[] file) throws ImageException {
        return Images.read(new ByteArrayInputStream(file), "x");
    }

    private static void assertSame(PixelImage actual, BufferedImage expected) {
        int[] pixels = new int[expected.getWidth() * expected.getHeight()];
        Arrays.setAll(pixels, i -> argb(expected, i % expected.getWidth(), i / expected.getWidth()));
        assertThat(actual.width()).isEqualTo(expected.getWidth());
        assertThat(Arrays.mismatch(Pictures.pixels(actual), pixels))
                .as("first difference from %s", expected)
                .isEqualTo(-1);
    }

    /** The samples as they are stored: getRGB would apply a gamma curve to grey. */
    private static int argb(BufferedImage image, int x, int y) {
        if (image.getColorModel() instanceof IndexColorModel) {
            return image.getRGB(x, y);
        }
        int shift = image.getSampleModel().getSampleSize(0) - 8;
        int[] levels = image.getRaster().getPixel(x, y, (int[]) null);
        for (int i = 0; i < levels.length; i++) {
            levels[i] >>= shift;
        }
        int alpha = levels.length % 2 == 0 ? levels[levels.length - 1] : 255;
        return alpha << 24 | (levels.length < 3 ? levels[0] * 0x010101 : levels[0] << 16 | levels[1] << 8 | levels[2]);
    }

    private static ImageTypeSpecifier indexed(int bits, boolean translucent) {
        byte[][] channels = new byte[4][1 << bits];
        Random random = new Random(bits);
        Arrays.stream(channels).forEach(random::nextBytes);
        return ImageTypeSpecifier.createIndexed(
                channels[0], channels[1], channels[2], translucent ? channels[3] : null, bits, DataBuffer.TYPE_BYTE);
    }

    /** Runs and gradients among the noise make an encoder use its filters and run lengths. */
    private static BufferedImage noise(ImageTypeSpecifier kind, int width, int height) {
        BufferedImage image = kind.createBufferedImage(width, height);
        Random random = new Random(width);
        for (int i = 0; i < width * height * kind.getNumBands(); i++) {
            int x = i / kind.getNumBands() % width;
            int y = i / kind.getNumBands() / width;
            int sample = y % 3 == 0 ? random.nextInt() : x / 4 * 259 + y;
            image.getRaster().setSample(x, y, i % kind.getNumBands(), sample & ((1 << kind.getBitsPerBand(0)) - 1));
        }
        return image;
    }

    private static byte[] encode(BufferedImage image, String format, boolean interlaced, String compression)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        if (interlaced) {
            options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        }
        if (!compression.isEmpty()) {
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionType(compression);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        return bytes.toByteArray();
    }

    private static byte[] bmp(int width, int height, int bits, int compression, String tableHex, String pixelsHex) {
        byte[] table = HexFormat.of().parseHex(tableHex.replace(" ", ""));
        byte[] pixels = HexFormat.of().parseHex(pixelsHex.replace(" ", ""));
        ByteBuffer file = ByteBuffer.allocate(54 + table.length + pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 'B')
                .put((byte) 'M')
                .putInt(10, 54 + table.length)
                .putInt(14, 40)
                .putInt(18, width)
                .putInt(22, height);
        file.putShort(28, (short) bits).putInt(30, compression);
        return file.position(54).put(table).put(pixels).array();
    }
}
