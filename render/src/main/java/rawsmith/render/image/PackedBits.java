package rawsmith.render.image;

/** Values of 1, 2, 4 or 8 bits, packed from the high end of each byte, as both PNG and BMP do. */
final class PackedBits {
    private PackedBits() {}

    static int get(byte[] bytes, int index, int bits) {
        int position = index * bits;
        return (bytes[position / 8] >> (8 - bits - position % 8)) & ((1 << bits) - 1);
    }
}
