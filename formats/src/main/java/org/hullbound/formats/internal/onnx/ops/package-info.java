/** The ONNX operators, on tensors of numbers or of affine expressions. */
@NullMarked
package org.hullbound.formats.internal.onnx.ops;

import org.jspecify.annotations.NullMarked;
