//! Tests that need the machine in hand.
