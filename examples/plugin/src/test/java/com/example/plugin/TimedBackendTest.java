package com.example.plugin;

import org.hullbound.api.backend.LinearBackend;

import org.hullbound.testkit.LinearBackendContract;

class TimedBackendTest extends LinearBackendContract {
    @Override
    protected LinearBackend backend() {
        return new TimedBackend();
    }
}
