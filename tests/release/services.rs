//! The clients and servers of `twodecks_proto`.

use std::{fmt::Debug, sync::Arc};

use futures_util::stream::Empty;
use http::Uri;
use tonic::{
    IntoRequest, IntoStreamingRequest, Request, Response, Status, Streaming,
    codec::CompressionEncoding, codegen::InterceptedService, transport::Channel,
};
use twodecks_proto::v1::{
    GetProofRequest, GetVerdictRequest, GetVerdictResponse, ListPuzzlesRequest,
    ListVerdictsRequest, ListedPuzzle, ProofPart, ProverMessage, Record, RunUpdate,
    StartRunRequest, VerifierMessage, prover_client, prover_server, verifier_client,
    verifier_server,
};

use crate::Own;

type Interceptor = fn(Request<()>) -> Result<Request<()>, Status>;

implements!(prover_client::ProverClient<Channel>: Clone, Debug, Send, Sync);
const _: fn(Channel) -> prover_client::ProverClient<Channel> = prover_client::ProverClient::new;
const _: fn(Channel, Uri) -> prover_client::ProverClient<Channel> =
    prover_client::ProverClient::with_origin;
const _: fn(
    Channel,
    Interceptor,
) -> prover_client::ProverClient<InterceptedService<Channel, Interceptor>> =
    prover_client::ProverClient::with_interceptor;
const _: fn(
    prover_client::ProverClient<Channel>,
    CompressionEncoding,
) -> prover_client::ProverClient<Channel> = prover_client::ProverClient::send_compressed;
const _: fn(
    prover_client::ProverClient<Channel>,
    CompressionEncoding,
) -> prover_client::ProverClient<Channel> = prover_client::ProverClient::accept_compressed;
const _: fn(prover_client::ProverClient<Channel>, usize) -> prover_client::ProverClient<Channel> =
    prover_client::ProverClient::max_decoding_message_size;
const _: fn(prover_client::ProverClient<Channel>, usize) -> prover_client::ProverClient<Channel> =
    prover_client::ProverClient::max_encoding_message_size;
async fn _prover_client_prove(
    it: &mut prover_client::ProverClient<Channel>,
    request: impl IntoStreamingRequest<Message = VerifierMessage>,
) -> Result<Response<Streaming<ProverMessage>>, Status> {
    prover_client::ProverClient::prove(it, request).await
}

#[tonic::async_trait]
impl prover_server::Prover for Own {
    type ProveStream = Empty<Result<ProverMessage, Status>>;
    async fn prove(
        &self,
        _: Request<Streaming<VerifierMessage>>,
    ) -> Result<Response<Self::ProveStream>, Status> {
        unreachable!()
    }
}

implements!(prover_server::ProverServer<Own>: Clone, Debug, Send, Sync);
const _: fn(Own) -> prover_server::ProverServer<Own> = prover_server::ProverServer::new;
const _: fn(Arc<Own>) -> prover_server::ProverServer<Own> = prover_server::ProverServer::from_arc;
const _: fn(Own, Interceptor) -> InterceptedService<prover_server::ProverServer<Own>, Interceptor> =
    prover_server::ProverServer::with_interceptor;
const _: fn(
    prover_server::ProverServer<Own>,
    CompressionEncoding,
) -> prover_server::ProverServer<Own> = prover_server::ProverServer::accept_compressed;
const _: fn(
    prover_server::ProverServer<Own>,
    CompressionEncoding,
) -> prover_server::ProverServer<Own> = prover_server::ProverServer::send_compressed;
const _: fn(prover_server::ProverServer<Own>, usize) -> prover_server::ProverServer<Own> =
    prover_server::ProverServer::max_decoding_message_size;
const _: fn(prover_server::ProverServer<Own>, usize) -> prover_server::ProverServer<Own> =
    prover_server::ProverServer::max_encoding_message_size;

const _: &str = prover_server::SERVICE_NAME;

implements!(verifier_client::VerifierClient<Channel>: Clone, Debug, Send, Sync);
const _: fn(Channel) -> verifier_client::VerifierClient<Channel> =
    verifier_client::VerifierClient::new;
const _: fn(Channel, Uri) -> verifier_client::VerifierClient<Channel> =
    verifier_client::VerifierClient::with_origin;
const _: fn(
    Channel,
    Interceptor,
) -> verifier_client::VerifierClient<InterceptedService<Channel, Interceptor>> =
    verifier_client::VerifierClient::with_interceptor;
const _: fn(
    verifier_client::VerifierClient<Channel>,
    CompressionEncoding,
) -> verifier_client::VerifierClient<Channel> = verifier_client::VerifierClient::send_compressed;
const _: fn(
    verifier_client::VerifierClient<Channel>,
    CompressionEncoding,
) -> verifier_client::VerifierClient<Channel> = verifier_client::VerifierClient::accept_compressed;
const _: fn(
    verifier_client::VerifierClient<Channel>,
    usize,
) -> verifier_client::VerifierClient<Channel> =
    verifier_client::VerifierClient::max_decoding_message_size;
const _: fn(
    verifier_client::VerifierClient<Channel>,
    usize,
) -> verifier_client::VerifierClient<Channel> =
    verifier_client::VerifierClient::max_encoding_message_size;
async fn _verifier_client_list_puzzles(
    it: &mut verifier_client::VerifierClient<Channel>,
    request: impl IntoRequest<ListPuzzlesRequest>,
) -> Result<Response<Streaming<ListedPuzzle>>, Status> {
    verifier_client::VerifierClient::list_puzzles(it, request).await
}
async fn _verifier_client_submit(
    it: &mut verifier_client::VerifierClient<Channel>,
    request: impl IntoStreamingRequest<Message = ProverMessage>,
) -> Result<Response<Streaming<VerifierMessage>>, Status> {
    verifier_client::VerifierClient::submit(it, request).await
}
async fn _verifier_client_start_run(
    it: &mut verifier_client::VerifierClient<Channel>,
    request: impl IntoRequest<StartRunRequest>,
) -> Result<Response<Streaming<RunUpdate>>, Status> {
    verifier_client::VerifierClient::start_run(it, request).await
}
async fn _verifier_client_list_verdicts(
    it: &mut verifier_client::VerifierClient<Channel>,
    request: impl IntoRequest<ListVerdictsRequest>,
) -> Result<Response<Streaming<Record>>, Status> {
    verifier_client::VerifierClient::list_verdicts(it, request).await
}
async fn _verifier_client_get_verdict(
    it: &mut verifier_client::VerifierClient<Channel>,
    request: impl IntoRequest<GetVerdictRequest>,
) -> Result<Response<GetVerdictResponse>, Status> {
    verifier_client::VerifierClient::get_verdict(it, request).await
}
async fn _verifier_client_get_proof(
    it: &mut verifier_client::VerifierClient<Channel>,
    request: impl IntoRequest<GetProofRequest>,
) -> Result<Response<Streaming<ProofPart>>, Status> {
    verifier_client::VerifierClient::get_proof(it, request).await
}

#[tonic::async_trait]
impl verifier_server::Verifier for Own {
    type ListPuzzlesStream = Empty<Result<ListedPuzzle, Status>>;
    async fn list_puzzles(
        &self,
        _: Request<ListPuzzlesRequest>,
    ) -> Result<Response<Self::ListPuzzlesStream>, Status> {
        unreachable!()
    }
    type SubmitStream = Empty<Result<VerifierMessage, Status>>;
    async fn submit(
        &self,
        _: Request<Streaming<ProverMessage>>,
    ) -> Result<Response<Self::SubmitStream>, Status> {
        unreachable!()
    }
    type StartRunStream = Empty<Result<RunUpdate, Status>>;
    async fn start_run(
        &self,
        _: Request<StartRunRequest>,
    ) -> Result<Response<Self::StartRunStream>, Status> {
        unreachable!()
    }
    type ListVerdictsStream = Empty<Result<Record, Status>>;
    async fn list_verdicts(
        &self,
        _: Request<ListVerdictsRequest>,
    ) -> Result<Response<Self::ListVerdictsStream>, Status> {
        unreachable!()
    }
    async fn get_verdict(
        &self,
        _: Request<GetVerdictRequest>,
    ) -> Result<Response<GetVerdictResponse>, Status> {
        unreachable!()
    }
    type GetProofStream = Empty<Result<ProofPart, Status>>;
    async fn get_proof(
        &self,
        _: Request<GetProofRequest>,
    ) -> Result<Response<Self::GetProofStream>, Status> {
        unreachable!()
    }
}

implements!(verifier_server::VerifierServer<Own>: Clone, Debug, Send, Sync);
const _: fn(Own) -> verifier_server::VerifierServer<Own> = verifier_server::VerifierServer::new;
const _: fn(Arc<Own>) -> verifier_server::VerifierServer<Own> =
    verifier_server::VerifierServer::from_arc;
const _: fn(
    Own,
    Interceptor,
) -> InterceptedService<verifier_server::VerifierServer<Own>, Interceptor> =
    verifier_server::VerifierServer::with_interceptor;
const _: fn(
    verifier_server::VerifierServer<Own>,
    CompressionEncoding,
) -> verifier_server::VerifierServer<Own> = verifier_server::VerifierServer::accept_compressed;
const _: fn(
    verifier_server::VerifierServer<Own>,
    CompressionEncoding,
) -> verifier_server::VerifierServer<Own> = verifier_server::VerifierServer::send_compressed;
const _: fn(verifier_server::VerifierServer<Own>, usize) -> verifier_server::VerifierServer<Own> =
    verifier_server::VerifierServer::max_decoding_message_size;
const _: fn(verifier_server::VerifierServer<Own>, usize) -> verifier_server::VerifierServer<Own> =
    verifier_server::VerifierServer::max_encoding_message_size;

const _: &str = verifier_server::SERVICE_NAME;
