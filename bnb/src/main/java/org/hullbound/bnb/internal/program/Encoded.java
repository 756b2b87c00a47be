package org.hullbound.bnb.internal.program;

import java.util.List;
import org.hullbound.api.encoder.Encoding;

/**
 * An encoding in one program.
 *
 * @param site the index of its site
 * @param encoder the name of its encoder
 * @param encoding the encoding
 * @param columns the site's columns, and those that the encoder added
 */
public record Encoded(int site, String encoder, Encoding encoding, List<Integer> columns) {}
