/** Reads an ONNX file by running its graph on symbols, and writes networks as ONNX. */
@NullMarked
package org.hullbound.formats.internal.onnx;

import org.jspecify.annotations.NullMarked;
