package com.example.plugin;

import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.testkit.SurrogateEncoderContract;

class ChordEncoderTest extends SurrogateEncoderContract {
    @Override
    protected SurrogateEncoder encoder() {
        return new ChordEncoder();
    }
}
