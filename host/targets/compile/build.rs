//! Carries out a plan, unless the cache has the result.

use crate::system::{Deadline, Error, Result};
use crate::targets::{CCompiler, Cache, Executable, Order, Plan};

/// The word that puts a program on the general path, if there is one and the compiler names it.
pub type Obstacle = Option<String>;

impl Plan {
    /// One C file, which holds the program.
    pub fn c(&self, deadline: Deadline) -> Result<(Vec<u8>, Obstacle)> {
        let c = self.first.translate(deadline)?.into_bytes();
        let obstacle = obstacle(&c);
        Ok((c, obstacle))
    }

    /// Something that runs the program.
    pub fn executable(&self, deadline: Deadline) -> Result<Executable> {
        Ok(self.build(deadline)?.0)
    }

    /// The bytes of an executable that needs nothing else.
    pub fn stand_alone(&self, deadline: Deadline) -> Result<(Vec<u8>, Obstacle)> {
        let (executable, order, obstacle) = self.build(deadline)?;
        let bytes = match executable.filled_in() {
            Some(bytes) => bytes,
            None if order.is_interpreter => built(order, deadline)?.map_err(no_c)?.bytes,
            None => executable.bytes,
        };
        Ok((bytes, obstacle))
    }

    fn build(&self, deadline: Deadline) -> Result<(Executable, &Order, Obstacle)> {
        let first = self.first.clone().with(&[("fast-only", self.general.is_some())]);
        match (shared(first, deadline)?, &self.general) {
            (Err(obstacle), Some(general)) => {
                Ok((shared(general.clone(), deadline)?.map_err(no_c)?, general, obstacle))
            }
            (first, _) => Ok((first.map_err(no_c)?, &self.first, None)),
        }
    }
}

/// An executable, or why the compiler writes no program.
type Built = Result<Result<Executable, Obstacle>>;

/// As [`built`], but an interpreter is built without its program, and so serves for all.
fn shared(order: Order, deadline: Deadline) -> Built {
    if !order.is_interpreter {
        return built(&order, deadline);
    }
    let given = Some(order.characters());
    // `engine` is what the compilers of all releases call that option.
    let bare = Order { tables: Vec::new(), inputs: Vec::new(), ..order }.with(&[("engine", true)]);
    Ok(built(&bare, deadline)?.map(|it| Executable { given, ..it }))
}

fn built(order: &Order, deadline: Deadline) -> Built {
    let cc = CCompiler::chosen()?;
    let sources = order.settings.sources.files.iter().flat_map(|file| [&*file.path, &*file.text]);
    let key = Cache::key(sources.chain([&*order.written(), &*cc.identity(deadline)?]));
    let (_alone, cache) = (Cache::hold(&key), Cache::open());
    let (bytes, kept) = match cache.as_ref().and_then(|cache| cache.get(&key)) {
        Some((bytes, path)) => (bytes, Some(path)),
        None => {
            let c = order.translate(deadline)?;
            let bytes = if c.lines().count() <= 1 { c.into() } else { cc.compile(&c, deadline)? };
            let kept = cache.and_then(|cache| cache.put(&key, &bytes));
            (bytes, kept)
        }
    };
    Ok(match obstacle(&bytes) {
        None if !bytes.is_empty() => Ok(Executable { bytes, kept, given: None }),
        obstacle => Err(obstacle),
    })
}

/// The word that the compiler's first line blames for the general path.
fn obstacle(output: &[u8]) -> Obstacle {
    let rest = String::from_utf8_lossy(output.strip_prefix(b"// The general path, for ")?);
    rest.lines().next().map(String::from)
}

fn no_c(_: Obstacle) -> Error {
    usage!("the compiler wrote no C")
}
