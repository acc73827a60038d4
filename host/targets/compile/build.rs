//! Carries out a plan, unless the cache has the result.

use crate::system::{Error, Result, Watch};
use crate::targets::{CCompiler, Cache, Executable, Order, Plan};

/// The word that puts a program on the general path, if there is one and the compiler names it.
pub type Obstacle = Option<String>;

impl Plan {
    /// One C file, which holds the program.
    pub fn c(&self, watch: &mut Watch) -> Result<(Vec<u8>, Obstacle)> {
        let c = self.first.translate(watch)?.into_bytes();
        let obstacle = obstacle(&c);
        Ok((c, obstacle))
    }

    /// Something that runs the program.
    pub fn executable(&self, watch: &mut Watch) -> Result<Executable> {
        Ok(self.build(watch)?.0)
    }

    /// The bytes of an executable that needs nothing else.
    pub fn stand_alone(&self, watch: &mut Watch) -> Result<(Vec<u8>, Obstacle)> {
        let (executable, order, obstacle) = self.build(watch)?;
        let bytes = match executable.filled_in() {
            Some(bytes) => bytes,
            None if order.is_interpreter => built(order, watch)?.map_err(no_c)?.bytes,
            None => executable.bytes,
        };
        Ok((bytes, obstacle))
    }

    fn build(&self, watch: &mut Watch) -> Result<(Executable, &Order, Obstacle)> {
        let first = self.first.clone().with(&[("fast-only", self.general.is_some())]);
        match (shared(first, watch)?, &self.general) {
            (Err(obstacle), Some(general)) => {
                Ok((shared(general.clone(), watch)?.map_err(no_c)?, general, obstacle))
            }
            (first, _) => Ok((first.map_err(no_c)?, &self.first, None)),
        }
    }
}

/// An executable, or why the compiler writes no program.
type Built = Result<Result<Executable, Obstacle>>;

/// As [`built`], but an interpreter is built without its program, and so serves for all.
fn shared(order: Order, watch: &mut Watch) -> Built {
    if !order.is_interpreter {
        return built(&order, watch);
    }
    let given = Some(order.characters());
    let bare = Order { tables: Vec::new(), inputs: Vec::new(), ..order }.with(&[("engine", true)]);
    Ok(built(&bare, watch)?.map(|it| Executable { given, ..it }))
}

fn built(order: &Order, watch: &mut Watch) -> Built {
    let cc = CCompiler::chosen()?;
    let sources = order.settings.sources.files.iter().flat_map(|file| [&*file.path, &*file.text]);
    let key = Cache::key(sources.chain([&*order.written(), &*cc.identity(watch)?]));
    let (_alone, cache) = (Cache::hold(&key), Cache::open());
    let (bytes, kept) = match cache.as_ref().and_then(|cache| cache.get(&key)) {
        Some((bytes, path)) => (bytes, Some(path)),
        None => {
            let c = order.translate(watch)?;
            let bytes = if c.lines().count() <= 1 { c.into() } else { cc.compile(&c, watch)? };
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
    let line =
        output.strip_prefix(b"// The general path, for ")?.split(|&it| it == b'\n').next()?;
    Some(String::from_utf8_lossy(line).into())
}

fn no_c(_: Obstacle) -> Error {
    Error::usage("the compiler wrote no C")
}
