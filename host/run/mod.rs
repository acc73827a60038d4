//! Running a program on the seed, at any level of the tower, and explaining its errors.

mod boot;
mod diagnosis;
mod entries;
pub mod hints;
mod meter;
mod requests;
mod session;
pub mod tower;
mod world;

pub use {meter::*, session::*, world::*};
